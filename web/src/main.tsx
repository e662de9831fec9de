import { render } from "preact";

render(<h1>Rotunda</h1>, document.body);
