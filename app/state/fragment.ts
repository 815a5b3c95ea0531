/** The URL's fragment, which is how a link reaches the page. */

/** Calls `open` for the link that the page was loaded with, and for every later one, if it has `key`. */
export async function followLinks(
  key: string,
  open: (fragment: URLSearchParams) => void | Promise<void>,
): Promise<void> {
  const follow = async () => {
    const fragment = new URLSearchParams(location.hash.slice(1));
    if (fragment.has(key)) await open(fragment);
  };
  window.addEventListener("hashchange", follow);
  await follow();
}

export function clearFragment(): void {
  history.replaceState(null, "", location.pathname + location.search);
}
