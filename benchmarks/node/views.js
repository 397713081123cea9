// Measures one edit under the sorted view, as ViewTime and ViewMemory do on the JVM.
// Usage: node --expose-gc views.js plain|tanstack <tasks> <seconds>
// Prints: nanoseconds per edit, and bytes kept per task beyond the state and the rows.
import { deepStrictEqual } from 'node:assert';
import { BTreeIndex, createCollection, createLiveQueryCollection, eq, like } from '@tanstack/db';

const [library, count, duration] = process.argv.slice(2);
const seconds = Number(duration);
const search = '0';

let seed = 1;
const random = () => ((seed ^= seed << 13), (seed ^= seed >>> 17), (seed ^= seed << 5), seed >>> 0);
// Through a buffer, as joined strings would be flattened later, inside the timing.
const digits = Buffer.alloc(8);
const title = () => (digits.writeUInt32BE(random()), digits.writeUInt32BE(random(), 4), digits.toString('hex'));

const users = Array.from({ length: 1000 }, (_, id) => ({ id, name: `User ${id}` }));
const tasks = Array.from({ length: Number(count) }, (_, id) => ({
  id,
  title: title(),
  owner: Math.floor(id / 2) % users.length,
  open: id % 2 === 0,
  points: id % 13,
}));
const shows = (task) => task.open && task.title.includes(search);
const shown = tasks.filter(shows).map((task) => task.id);

function nextEdit() {
  const task = { ...tasks[shown[random() % shown.length]] };
  do task.title = title();
  while (!shows(task));
  return (tasks[task.id] = task);
}

const plainRows = () =>
  tasks
    .filter(shows)
    .map((task) => ({ title: task.title, owner: users[task.owner].name }))
    .sort((a, b) => (a.title < b.title ? -1 : a.title > b.title ? 1 : 0));

// Edits come as from a server, which spares them the optimistic layer of collection.update.
function synced(rows) {
  let feed;
  const collection = createCollection({
    getKey: (row) => row.id,
    startSync: true,
    sync: { rowUpdateMode: 'full', sync: (given) => void (feed = given) },
  });
  const write = (type, values) => {
    feed.begin();
    for (const value of values) feed.write({ type, value });
    feed.commit();
  };
  write('insert', rows);
  feed.markReady();
  return { collection, write };
}

// Each loads the state, and returns a function that makes the view.
const libraries = {
  plain: () => () => {
    let rows = plainRows();
    return { update: () => (rows = plainRows()), rows: () => rows };
  },
  tanstack() {
    const taskStore = synced(tasks);
    const userStore = synced(users);
    return async () => {
      const order = { stringSort: 'lexical' };
      taskStore.collection.createIndex((task) => task.title, {
        indexType: BTreeIndex,
        options: { compareOptions: { direction: 'asc', nulls: 'first', ...order } },
      });
      userStore.collection.createIndex((user) => user.id, { indexType: BTreeIndex });
      const live = createLiveQueryCollection((query) =>
        query
          .from({ task: taskStore.collection })
          .where(({ task }) => eq(task.open, true))
          .where(({ task }) => like(task.title, `%${search}%`))
          // A left join, so that tasks drive it and users are looked up by their index.
          .leftJoin({ user: userStore.collection }, ({ task, user }) => eq(task.owner, user.id))
          .orderBy(({ task }) => task.title, order)
          .select(({ task, user }) => ({ title: task.title, owner: user.name })),
      );
      // With no subscriber, a live query is cleaned up.
      live.subscribeChanges(() => {});
      await live.preload();
      return {
        update: (task) => taskStore.write('update', [task]),
        rows: () => live.toArray.map(({ title, owner }) => ({ title, owner })),
      };
    };
  },
};

const usedHeap = () => (gc(), process.memoryUsage().heapUsed);
const makeView = libraries[library]();
const empty = usedHeap();
globalThis.rows = plainRows();
const withRows = usedHeap();
const view = await makeView();
const bytes = (usedHeap() - withRows - (withRows - empty)) / tasks.length;

// An edit takes so much longer than reading the clock that it needs no batches.
async function iteration(length) {
  let nanos = 0;
  let edits = 0;
  const end = performance.now() + length * 1000;
  do {
    const task = nextEdit();
    const start = process.hrtime.bigint();
    view.update(task);
    // Work that was put off to a microtask counts too.
    await null;
    nanos += Number(process.hrtime.bigint() - start);
    edits++;
  } while (performance.now() < end);
  return nanos / edits;
}

await iteration(3 * Math.min(seconds, 1));
let best = Infinity;
for (let i = 0; i < 3; i++) best = Math.min(best, await iteration(seconds / 3));

// With no await in between, which shows that an update is complete when it returns.
view.update(nextEdit());
deepStrictEqual(view.rows(), plainRows());
// The collections' timers would keep the process alive.
process.stdout.write(`${best} ${bytes}\n`, () => process.exit());
