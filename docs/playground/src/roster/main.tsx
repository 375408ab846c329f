import { render } from "preact";
import "../page.css";
import { App } from "./app";
import "./roster.css";

render(<App />, document.body);
