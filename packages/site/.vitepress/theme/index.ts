import "./chart.css";
import "./pages.css";

export { default } from "vitepress/theme-without-fonts";
