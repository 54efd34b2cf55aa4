export { isLongText, LongTexts } from "./long-texts.ts";
