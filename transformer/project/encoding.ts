import { readFileSync } from 'node:fs';

/** Decodes a source file as tsc does: UTF-16 by its byte-order mark, else UTF-8, and without the mark. */
export function decode(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (buffer[0] === 0xff && buffer[1] === 0xfe) return buffer.toString('utf16le', 2);
  if (buffer[0] === 0xfe && buffer[1] === 0xff) return Buffer.from(buffer.subarray(2, buffer.length & ~1)).swap16().toString('utf16le');
  return buffer.toString('utf8').replace(/^\ufeff/, '');
}

export function readSource(fileName: string): string {
  return decode(readFileSync(fileName));
}

/** The text of a file that is saved as UTF-16, which no bundler reads; undefined for any other, or for none. */
export function readIfUtf16(fileName: string): string | undefined {
  try {
    const bytes = readFileSync(fileName);
    return /^(fffe|feff)$/.test(bytes.toString('hex', 0, 2)) ? decode(bytes) : undefined;
  } catch {
    // A plugin may supply the module, and if none does the bundler says so.
    return undefined;
  }
}

/** The text of a file that a bundler has read as UTF-8, which garbles UTF-16 beyond repair. */
export function repairSource(text: string, fileName: string): string {
  const wasUtf16 = text.startsWith('\ufffd\ufffd') && text.includes('\0');
  return (wasUtf16 ? readIfUtf16(fileName) : undefined) ?? text.replace(/^\ufeff/, '');
}
