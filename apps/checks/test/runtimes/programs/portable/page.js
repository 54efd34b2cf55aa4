import { setCodeGeneration } from "@millrace/core";
import { play } from "./play.js";

const violations = [];
const reported = new Promise((resolve) => {
  document.addEventListener("securitypolicyviolation", ({ effectiveDirective }) => {
    if (effectiveDirective === "img-src") resolve();
    else violations.push(effectiveDirective);
  });
});

if (location.search === "?plain") setCodeGeneration(false);
const result = await play();

// Violations are reported later, in order. Once this one has come, so have any of the scenario's.
new Image().src = "data:,";
await reported;

const output = document.body.appendChild(document.createElement("output"));
output.textContent = JSON.stringify({ ...result, violations });
