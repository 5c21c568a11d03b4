// Files that the user chooses, or drops anywhere on the page.

import { byId } from './dom.js';

/** Each is a copy, since a browser refuses to read a file again once it has been rebuilt. */
export function onFiles(open: (files: File[]) => void, fail: (message: string) => void): void {
  const take = (given: FileList): void => {
    const copies = [...given].map(async (file) => new File([await file.arrayBuffer()], file.name));
    if (copies.length > 0)
      Promise.all(copies).then(open, () => fail('That cannot be read. Choose files, and no folder.'));
  };
  const input = byId<HTMLInputElement>('file');
  input.onchange = () => {
    take(input.files as FileList);
    // Choosing the same file again must count as a change.
    input.value = '';
  };
  addEventListener('dragover', (event) => event.preventDefault());
  const onDrop = (event: DragEvent): void => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    event.stopPropagation();
    take(event.dataTransfer.files);
  };
  // Before the editor, which would take a file for text.
  addEventListener('drop', onDrop, { capture: true });
}
