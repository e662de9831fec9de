import { X } from "lucide-preact";
import type { VNode } from "preact";
import { IconButton } from "../controls/icon-button";
import { ChooseFiles } from "./choose-files";
import { dropUpload, startUploads, type Upload } from "./uploads";

export function UploadButton({ folder }: { folder: string }): VNode {
  return <ChooseFiles caption="Upload" onChoose={(files) => startUploads(files, folder)} />;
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
