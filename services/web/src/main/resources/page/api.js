// Requests to the server. The token goes in a header, never in an address or a cookie.

const TOKEN = "turnpoint.token";

/** A request that the server answered with a problem. */
export class Refusal extends Error {
  /**
   * @param {number} status
   * @param {{detail: string, field?: string}} problem
   */
  constructor(status, problem) {
    super(problem.detail);
    this.status = status;
    this.field = problem.field;
  }
}

/** @param {string} token */
export function rememberToken(token) {
  sessionStorage.setItem(TOKEN, token);
}

export function hasToken() {
  return sessionStorage.getItem(TOKEN) !== null;
}

/** @typedef {Record<string, string | null>} Query */

/**
 * @param {string} path relative to the API's root
 * @param {Query} query null values are left out
 * @param {AbortSignal} [signal]
 */
export async function request(path, query, signal = AbortSignal.timeout(60_000)) {
  const address = new URL(`api/v1/${path}`, document.baseURI);
  for (const [name, value] of Object.entries(query)) {
    if (value !== null) {
      address.searchParams.set(name, value);
    }
  }
  const token = sessionStorage.getItem(TOKEN);
  const headers = new Headers(token === null ? {} : { Authorization: `Bearer ${token}` });
  const response = await fetch(address, { headers, signal });
  if (!response.ok) {
    const problem = await response.json().catch(() => ({ detail: response.statusText }));
    throw new Refusal(response.status, problem);
  }
  return response;
}

/**
 * @template T
 * @param {string} path
 * @param {Query} query
 * @returns {Promise<T>}
 */
export async function get(path, query = {}) {
  return (await request(path, query)).json();
}

/**
 * The rows of a table.
 *
 * @template T
 * @param {string} path
 * @param {Query} query
 * @returns {Promise<T[]>}
 */
export async function items(path, query = {}) {
  return /** @type {{items: T[]}} */ (await get(path, query)).items;
}

/**
 * Saves a table as CSV. A plain link could not carry the token.
 *
 * @param {string} path
 * @param {Query} query
 * @param {string} fileName
 */
export async function download(path, query, fileName) {
  const response = await request(path, { ...query, format: "csv" });
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await response.blob());
  link.download = fileName;
  link.click();
  URL.revokeObjectURL(link.href);
}
