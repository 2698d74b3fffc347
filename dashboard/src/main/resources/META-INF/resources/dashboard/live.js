// Starts the live page.

import { dialog } from "./live/dialogs.js";
import { useDirectory } from "./live/directory.js";
import { NetworkPage, progressBar } from "./live/NetworkPage.js";
import { TopBar } from "./live/TopBar.js";
import { Guard } from "./ui/Guard.js";
import { h, render, useEffect, useState } from "./ui/libraries.js";
import { button, emptyState } from "./ui/parts.js";
import { restoreTheme } from "./ui/theme.js";

function withoutNetwork({ networks, session, error, id }, showDialog) {
  if (error) {
    return emptyState("The gateway is not answering", `${error.message} The page keeps trying.`, progressBar());
  }
  if (!networks) {
    return emptyState("Loading Wattpath…", null, progressBar());
  }
  const title = id ? `There is no network “${id}”` : "No network yet";
  if (session.role !== "operator") {
    return emptyState(title, "It appears here as soon as an operator uploads it.");
  }
  return emptyState(
    title,
    "Upload a network and its traffic, or load an example, to see it planned for the fewest watts.",
    button("Upload a network", () => showDialog("network"), { class: "primary" }),
  );
}

function App() {
  const directory = useDirectory();
  const [openDialog, showDialog] = useState(null);
  const { id: networkId, networks } = directory;
  useEffect(() => {
    document.title = networkId ? `${networkId} · Wattpath` : "Wattpath";
  }, [networkId]);
  const draw = (whatIf) => dialog(openDialog, { networkId, directory, whatIf, onClose: () => showDialog(null) });
  // The upload of a network stands outside the network's page, which it replaces while still showing its warnings.
  const uploading = openDialog === "network";
  return [
    networks?.some((network) => network.id === networkId)
      ? h(NetworkPage, {
          key: networkId,
          networkId,
          directory,
          showDialog,
          drawDialog: (whatIf) => !uploading && draw(whatIf),
        })
      : [h(TopBar, { directory, showDialog }), withoutNetwork(directory, showDialog)],
    uploading && draw(),
  ];
}

restoreTheme();
document.body.replaceChildren();
render(h(Guard, null, h(App)), document.body);
