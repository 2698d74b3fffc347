// Starts the live page.

import { dialog } from "./live/dialogs.js";
import { useDirectory } from "./live/directory.js";
import { useFocusKept } from "./live/focus.js";
import { NetworkPage } from "./live/NetworkPage.js";
import { TopBar } from "./live/TopBar.js";
import { Guard } from "./ui/Guard.js";
import { h, render, useEffect, useState } from "./ui/libraries.js";
import { button, emptyState, progressBar } from "./ui/parts.js";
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
  const [openDialog, setDialog] = useState({});
  const showDialog = (name, subject) => setDialog({ name, subject });
  useFocusKept();
  const { id: networkId, networks } = directory;
  useEffect(() => {
    document.title = networkId ? `${networkId} · Wattpath` : "Wattpath";
  }, [networkId]);
  const draw = (page) =>
    dialog(openDialog.name, {
      ...page,
      networkId,
      directory,
      subject: openDialog.subject,
      onClose: () => setDialog({}),
    });
  // The upload of a network stands outside the network's page, which it replaces while still showing its warnings.
  const uploading = openDialog.name === "network";
  return [
    networks?.some((network) => network.id === networkId)
      ? h(NetworkPage, {
          key: networkId,
          networkId,
          directory,
          showDialog,
          drawDialog: (page) => !uploading && draw(page),
        })
      : [h(TopBar, { directory, showDialog }), withoutNetwork(directory, showDialog)],
    uploading && draw(),
  ];
}

restoreTheme();
document.body.replaceChildren();
render(h(Guard, null, h(App)), document.body);
