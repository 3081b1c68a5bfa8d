// Speaks to the server. A failure of any kind comes back as {error: {message}}.

import {say, WORDS} from './words.js';

const PAUSE_MS = 120;

async function exchange(path, request, read) {
  try {
    const response = await fetch(path, request);
    return await (response.ok ? read(response) : response.json());
  } catch {
    return {error: {message: say(WORDS.unreachable)}};
  }
}

const asJson = response => response.json();
const asFile = async response => ({file: await response.blob()});

const question = (texts, signal) =>
  ({method: 'POST', headers: {'Content-Type': 'application/json'}, body: JSON.stringify(texts), signal});

const upload = (body, signal) => ({method: 'POST', headers: {'Content-Type': 'application/octet-stream'}, body, signal});

export const describeForm = () => exchange('/page/form', {}, asJson);

export const askAnswer = (id, texts, signal) => exchange(`/page/answer/${id}`, question(texts, signal), asJson);

export const askPicture = (kind, id, texts, signal) =>
  exchange(`/page/picture/${kind}/${id}`, question(texts, signal), asFile);

export const reviewTable = (id, query, bytes, signal) =>
  exchange(`/page/table/${id}?${query}`, upload(bytes, signal), asJson);

export const solveTable = (id, query, bytes) => exchange(`/page/download/${id}?${query}`, upload(bytes), asFile);

/**
 * Returns a function that runs a job after a pause in the typing. Starting one aborts the signal of the one before,
 * and a job must look at its signal after each wait: that is what keeps a slow reply from replacing a newer one.
 */
export function latestOnly(busyNode) {
  let current = new AbortController();
  return job => {
    current.abort();
    current = new AbortController();
    const {signal} = current;
    busyNode.setAttribute('aria-busy', 'true');
    setTimeout(async () => {
      if (!signal.aborted) {
        await job(signal);
      }
      if (!signal.aborted) {
        busyNode.setAttribute('aria-busy', 'false');
      }
    }, PAUSE_MS);
  };
}
