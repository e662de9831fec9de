import { render } from "preact";
import { App } from "./frame/app";
import { keepTapsAfterFlicks } from "./frame/flicks";
import { listenForKeys } from "./frame/keys";
import { acceptSecondFingerTaps } from "./frame/second-finger";
import { followGrant } from "./people/identity";
import { followRoster } from "./people/roster";
import { stayConnected } from "./state/connection";
import "./styles/index.css";

followGrant();
followRoster();
stayConnected();
listenForKeys();
acceptSecondFingerTaps();
keepTapsAfterFlicks();
render(<App />, document.body);
