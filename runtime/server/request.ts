// What a handler checks of a post before an action sees it. A refusal is a thrown `Response`.

export function textResponse(status: number, text: string, headers?: Record<string, string>): Response {
  return new Response(text, { status, headers: { 'Content-Type': 'text/plain; charset=utf-8', 'X-Content-Type-Options': 'nosniff', ...headers } });
}

/** A browser names the site that a post comes from. A client that names none carries nobody's cookies but its own. */
function isFromAnotherSite({ headers, url }: Request): boolean {
  const site = headers.get('sec-fetch-site');
  if (site) return site != 'same-origin' && site != 'none';
  const origin = headers.get('origin');
  if (origin == null) return false;
  const { host, protocol } = new URL(url);
  // Behind a proxy that ends TLS, the request's own URL has http.
  return ![`${protocol}//${host}`, `https://${host}`].includes(origin);
}

export function checkSite(request: Request): void {
  if (isFromAnotherSite(request)) throw textResponse(403, 'A post from another site is refused.');
}

const tooLarge = (limit: number): Response => textResponse(413, `The body is over the limit of ${limit} bytes.`);
const noForm = (): Response => textResponse(400, 'The body is not a form.');

/** What the headers tell already. */
export function checkBody({ headers }: Request, limit: number): void {
  if (Number(headers.get('content-length')) > limit) throw tooLarge(limit);
  if (!/^(application\/x-www-form-urlencoded|multipart\/form-data)\s*(;|$)/i.test(headers.get('content-type') ?? '')) throw noForm();
}

/** Stops reading at the limit, whatever the headers have said. */
export async function readBody({ body, headers }: Request, limit: number): Promise<FormData> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const reader = body?.getReader();
  for (let size = 0; reader; ) {
    const { done, value } = await reader.read().catch(() => Promise.reject(noForm()));
    if (done) break;
    size += value.length;
    if (size > limit) {
      // To cancel it would close the connection, and the sender would not get the answer.
      reader.releaseLock();
      throw tooLarge(limit);
    }
    chunks.push(value);
  }
  return new Response(new Blob(chunks), { headers: { 'Content-Type': headers.get('content-type')! } }).formData().catch(() => Promise.reject(noForm()));
}
