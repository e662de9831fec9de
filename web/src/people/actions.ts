import { call } from "../state/connection";
import type { Terms } from "../state/grant";
import { openPage } from "../state/interface";
import { notify, reportFailure } from "../state/notices";
import { closeDialog, type Grant, opened, refreshRoster } from "./roster";
import { termsInWords } from "./wording";

/** Gives the result once the lists show it, or tells the user of the failure and gives nothing. */
async function change<Result>(method: string, params: object): Promise<Result | undefined> {
  try {
    const result = (await call(method, params)) as Result;
    await refreshRoster();
    return result;
  } catch (error) {
    reportFailure(error);
    return undefined;
  }
}

/** On the server's usual terms, unless others are given. */
export async function admit(ip: string, terms: Partial<Terms> = {}): Promise<void> {
  const grant = await change<Grant>("admit", { ip, ...terms });
  if (!grant) return;
  function showTerms(id: string): void {
    openPage("People");
    opened.value = { kind: "terms", id };
  }
  notify({
    tone: "done",
    text: `Admitted ${grant.name}. ${termsInWords(grant)}`,
    action: { label: "Change", run: () => showTerms(grant.id) },
  });
}

export async function dismiss(ip: string): Promise<void> {
  if (!(await change("dismiss", { ip }))) return;
  notify({ tone: "done", text: `Ignoring ${ip}. The OSC monitor can still admit it.` });
}

export async function amend(id: string, terms: Partial<Terms>): Promise<void> {
  await change("amend", { id, ...terms });
}

export async function revoke({ id, kind, ip, name, role, sources, cap }: Grant): Promise<void> {
  if (!(await change("revoke", { id }))) return;
  closeDialog();
  const undo = { label: "Undo", run: () => admit(ip, { name, role, sources, cap }) };
  notify({ tone: "done", text: `Revoked ${name}`, ...(kind === "osc" && { action: undo }) });
}
