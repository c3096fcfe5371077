import { originSwitch } from "./origin.js";

originSwitch([...document.querySelectorAll("block-palindromes")]);
