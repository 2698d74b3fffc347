// Keeps a fault in one view from leaving a blank or frozen page.

import { useErrorBoundary } from "./libraries.js";
import { button, emptyState } from "./parts.js";

export function Guard({ children }) {
  const [error] = useErrorBoundary(reportError);
  return error
    ? emptyState(
        "This view could not be drawn",
        String(error),
        button("Reload", () => location.reload()),
      )
    : children;
}
