/** The data that a page needs to hydrate, for the contenders that do not send it by themselves. */
export const dataScript = (data) => `<script type="application/json">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>`;
