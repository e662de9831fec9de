import { render } from "preact";
import { App } from "./frame/app";
import { listenForKeys } from "./frame/keys";
import { acceptSecondFingerTaps } from "./frame/second-finger";
import { stayConnected } from "./state/connection";
import "./styles/index.css";

stayConnected();
listenForKeys();
acceptSecondFingerTaps();
render(<App />, document.body);
