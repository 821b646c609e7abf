import { toast } from "sonner";

/** For a page served over plain HTTP, where `navigator.clipboard` does not exist. */
function copyByCommand(text: string): boolean {
  const fill = (event: ClipboardEvent) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  addEventListener("copy", fill);
  const copied = document.execCommand("copy");
  removeEventListener("copy", fill);
  return copied;
}

/** Copies a text, and says whether it did. */
export async function copyText(text: string): Promise<void> {
  const copied = await navigator.clipboard?.writeText(text).then(
    () => true,
    () => false,
  );
  if (copied || copyByCommand(text)) toast.success("Copied");
  else toast.error("The browser did not allow copying. Select the text and copy it yourself.");
}
