// The open job, and the jobs put aside. Each tab also keeps its own, so that two tabs do not overwrite each other.
const place = `tiebar ${new URL(document.baseURI).pathname} `;
const mostShelved = 12;

const isText = value => typeof value === "string";
const isState = state => Array.isArray(state) && state.length === 3 && state.every(isText);
const shapes = {
  sessionStorage: { job: isState },
  localStorage: {
    job: job => isState(job.state),
    shelf: jobs => Array.isArray(jobs) && jobs.every(job => [job?.title, job?.file, job?.text].every(isText)),
  },
};

// What is of the wrong shape is set aside, where it can still be recovered, so that it cannot stop the app.
function read(store, key) {
  try {
    const value = JSON.parse(window[store].getItem(place + key));
    if (value === null || shapes[store][key](value)) return value;
    write(store, `${key} set aside`, value);
    window[store].removeItem(place + key);
  } catch {
    // The browser keeps nothing, or what it kept is not JSON.
  }
  return null;
}

function write(store, key, value) {
  try {
    window[store].setItem(place + key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

const onShelf = () => read("localStorage", "shelf") ?? [];

const tab = Math.random();
let seen;

export function kept() {
  seen = read("localStorage", "job")?.state[1];
  return read("sessionStorage", "job") ?? read("localStorage", "job")?.state ?? [];
}

// What another tab has kept is put aside before this tab's job takes its place, once for each such tab.
export function keep(state) {
  const other = read("localStorage", "job");
  const continues = other?.state[1] === seen && read("sessionStorage", "job") === null;
  if (other && other.tab !== tab && !continues && other.state[1] !== read("sessionStorage", "job")?.[1]) {
    shelve(`${other.state[0]} from another tab`, other.state[0], other.state[1], other.tab);
  }
  return [write("sessionStorage", "job", state), write("localStorage", "job", { tab, state })].every(Boolean);
}

export const shelf = () => onShelf().map(job => `${job.title}, ${job.when}`);

export const shelved = index => onShelf().slice(index, index + 1).flatMap(job => [job.file, job.text]);

export function shelve(title, file, text, from) {
  const when = new Date(Date.now() - new Date().getTimezoneOffset() * 60000).toISOString().slice(0, 16).replace("T", " ");
  const others = onShelf().filter(job => job.text !== text && (from === undefined || job.from !== from));
  return write("localStorage", "shelf", [{ title, when, file, text, from }, ...others].slice(0, mostShelved));
}
