import type { VNode } from "preact";
import { openPage } from "../state/interface";
import { currentPage, offeredPages, type Page } from "./pages";

function Tab({ page }: { page: Page }): VNode {
  const { title, icon: Icon, waiting } = page;
  const count = waiting?.value ?? 0;
  const face = (
    <>
      <Icon size={18} />
      {title}
      {count > 0 && (
        <span class="tab-count" role="img" aria-label={`${count} waiting`}>
          {count}
        </span>
      )}
    </>
  );
  return page === currentPage.value ? (
    <span class="tab" aria-current="page">
      {face}
    </span>
  ) : (
    <button type="button" class="tab" onClick={() => openPage(title)}>
      {face}
    </button>
  );
}

export function PageTabs(): VNode {
  return (
    <nav aria-label="Pages">
      {offeredPages.value.map((page) => (
        <Tab key={page.title} page={page} />
      ))}
    </nav>
  );
}
