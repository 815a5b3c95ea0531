/** The URL's fragment, which is how a link reaches the page. */

/** Calls `open` now and on every later link that has `key`, then takes the link out of the URL. */
export async function followLinks(
  key: string,
  open: (fragment: URLSearchParams) => void | Promise<void>,
): Promise<void> {
  const follow = async () => {
    const { hash } = location;
    const fragment = new URLSearchParams(hash.slice(1));
    if (!fragment.has(key)) return;
    await open(fragment);
    // Otherwise a reload would put the link's network over the edits made since.
    if (!fragment.has("embed") && location.hash === hash) {
      history.replaceState(null, "", location.pathname + location.search);
    }
  };
  window.addEventListener("hashchange", follow);
  await follow();
}
