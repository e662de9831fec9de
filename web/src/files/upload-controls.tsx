import { Upload as UploadIcon, X } from "lucide-preact";
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { IconButton } from "../controls/icon-button";
import { dropUpload, startUploads, type Upload } from "./uploads";

export function UploadButton({ folder }: { folder: string }): VNode {
  const chooser = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" class="button" onClick={() => chooser.current?.click()}>
        <UploadIcon size={16} /> Upload
      </button>
      {/* With `accept`, iPadOS greys out files whose type it does not know. */}
      <input
        ref={chooser}
        type="file"
        multiple
        hidden
        onChange={({ currentTarget }) => {
          startUploads(Array.from(currentTarget.files ?? []), folder);
          currentTarget.value = "";
        }}
      />
    </>
  );
}

function megabytes(bytes: number): string {
  return (bytes / 1e6).toFixed(1);
}

export function UploadRow({ upload }: { upload: Upload }): VNode {
  const { file, sent, problem } = upload;
  return (
    <div class="upload">
      <div class="file-name">
        <span>{file.name}</span>
        {problem.value ? (
          <small class="problem">{problem.value.replace(`"${file.name}": `, "")}</small>
        ) : (
          <>
            <small>
              {megabytes(sent.value)} of {megabytes(file.size)} MB
            </small>
            <progress aria-label={`Upload of ${file.name}`} max={file.size} value={sent.value} />
          </>
        )}
      </div>
      <IconButton
        label={`${problem.value ? "Dismiss" : "Cancel"} ${file.name}`}
        icon={X}
        onClick={() => dropUpload(upload)}
      />
    </div>
  );
}
