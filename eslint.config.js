import js from "@eslint/js";
import globals from "globals";

const PAGE = "services/web/src/main/resources/page/**";

export default [
  { ignores: ["**/target/", "turnpoint-data/"] },
  js.configs.recommended,
  {
    rules: {
      curly: "error",
      eqeqeq: ["error", "smart"],
      "max-lines": ["error", 300],
      "no-var": "error",
      "prefer-const": "error",
    },
  },
  { ignores: [PAGE], languageOptions: { globals: globals.node } },
  {
    files: [PAGE],
    languageOptions: { globals: globals.browser },
    rules: {
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
          property,
          message: "Names come from users and must stay text: build nodes with dom.js.",
        })),
      ],
    },
  },
];
