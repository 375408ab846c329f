import { render } from "preact";
import { Header } from "../header";
import "../page.css";
import "./manual.css";
import { loadPage } from "./pages";

render(<Header current="Manual" />, document.body);

void loadPage(new URLSearchParams(location.search).get("page") ?? "README.md").then((article) => {
  document.body.appendChild(document.createElement("main")).append(article);
  document.title = `${article.querySelector("h1")?.textContent ?? ""} · ${document.title}`;
  document.getElementById(location.hash.slice(1))?.scrollIntoView();
});
