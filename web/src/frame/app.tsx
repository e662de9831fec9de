import type { VNode } from "preact";
import { Inspector } from "../inspector/inspector";
import { MappingDialog } from "../mappings/dialog";
import { AskingNotice } from "../people/asking-notice";
import { link } from "../state/connection";
import { addingSource, helpShown, inspectorOpen, onPhone } from "../state/interface";
import { isEngineer } from "../state/rights";
import { schema } from "../state/show";
import { AddSource } from "./add-source";
import { BottomBar } from "./bottom-bar";
import { KeyList } from "./keys";
import { Banner, Toast } from "./messages";
import { currentPage } from "./pages";
import { Pairing } from "./pairing";
import { SourceList } from "./source-list";
import { TopBar } from "./top-bar";

export function App(): VNode {
  const root = schema.value;
  if (link.value === "unpaired") return <Pairing />;
  if (!root) {
    return (
      <main class="welcome">
        <h1>Rotunda</h1>
        <p role="status">Connecting to {location.host}…</p>
      </main>
    );
  }
  const isStale = link.value !== "live";
  const { view: View, sourcePanel, listsSources, fillsFrame } = currentPage.value;
  const isFilled = Boolean(fillsFrame) && !inspectorOpen.value;
  return (
    <div class="frame" data-phone={onPhone.value} data-stale={isStale}>
      <TopBar />
      <div class="workspace" data-filled={isFilled} inert={isStale}>
        {!listsSources && !fillsFrame && <SourceList />}
        {!(onPhone.value && inspectorOpen.value) && (
          <main class="page">
            <View />
            <AskingNotice />
            {helpShown.value && <KeyList />}
          </main>
        )}
        {(inspectorOpen.value || !(onPhone.value || fillsFrame)) && (
          <Inspector root={root} sourcePanel={sourcePanel} />
        )}
      </div>
      <BottomBar root={root} inert={isStale} />
      {isEngineer() && <MappingDialog />}
      {addingSource.value && isEngineer() && root.groups.source && (
        <AddSource group={root.groups.source} />
      )}
      <Banner />
      <Toast />
    </div>
  );
}
