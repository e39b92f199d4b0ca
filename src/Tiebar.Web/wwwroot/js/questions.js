// The worker takes one question at a time. Of those that wait, only the latest on each topic is asked.
const waiting = new Map();
let worker, current, broken;

export function ask(topic, question) {
  waiting.get(topic)?.resolve(null);
  return new Promise((resolve, reject) => {
    waiting.set(topic, { topic, question, resolve, reject });
    askNext();
  });
}

function askNext() {
  if (current || waiting.size === 0) return;
  [current] = waiting.values();
  waiting.delete(current.topic);
  if (broken) return finish({ error: "The worker did not start." });
  worker ??= Object.assign(new Worker(new URL("worker.js", import.meta.url), { type: "module" }), {
    onmessage: ({ data }) => finish(data),
    onerror() {
      broken = true;
      finish({ error: "The worker did not start." });
    },
  });
  worker.postMessage({ topic: current.topic, question: current.question });
}

function finish({ answer, error }) {
  if (error) current?.reject(new Error(error));
  else current?.resolve(answer);
  current = null;
  askNext();
}
