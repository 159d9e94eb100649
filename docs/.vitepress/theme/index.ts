import "./layout.css";

export { default } from "vitepress/theme";
