// Measures one JavaScript library on one workload, as the JMH benchmarks of the same names do.
// Usage: node measure.js <library> <change> <tasks>. Prints: nanoseconds, bytes and reruns per call.
import { createRequire } from 'node:module';
import { GCProfiler } from 'node:v8';
import { memoize } from 'proxy-memoize';
import { createSelector } from 'reselect';

const memoizeState = createRequire(import.meta.url)('memoize-state').default;
const [library, change, count] = process.argv.slice(2);
const tasks = Number(count);

let runs = 0;
const select = (view) => {
  const counted = (list) => (runs++, view(list));
  const plain = (board) => counted(board.tasks);
  return {
    plain: () => plain,
    'proxy-memoize': () => memoize(plain),
    'memoize-state': () => memoizeState(plain),
    reselect: () => createSelector([(board) => board.tasks], counted),
  }[library]();
};

let edits = 0;
const editTask = (field) => (board) => {
  const index = ((++edits * 7919) % (tasks / 2)) * 2;
  const task = { ...board.tasks[index], [field]: `${field} ${edits}` };
  return { ...board, tasks: board.tasks.with(index, task) };
};
const tick = (board) => ({ ...board, clock: board.clock + 1 });
let step = 0;
const edit = {
  sameState: (board) => board,
  unrelatedChange: tick,
  unreadField: editTask('notes'),
  readField: editTask('title'),
  mixed: (board) => (++step % 10 < 5 ? tick : editTask(step % 10 < 9 ? 'notes' : 'title'))(board),
}[change];

const openTitles = (keep) => (list) => list.filter(keep).map((task) => task.title);
const views =
  change === 'mixed'
    ? Array.from({ length: 50 }, (_, group) =>
        select(openTitles((task) => Math.floor(task.id / 2) % 50 === group && !task.done)),
      )
    : [select(openTitles((task) => !task.done))];

let board = {
  tasks: Array.from({ length: tasks }, (_, id) => ({ id, title: `Task ${id}`, done: id % 2 === 1, notes: '' })),
  clock: 0,
};
views.forEach((view) => view(board));

// Heap growth, plus whatever was collected meanwhile.
function allocatedBy(action) {
  const profiler = new GCProfiler();
  profiler.start();
  const before = process.memoryUsage().heapUsed;
  action();
  const grown = process.memoryUsage().heapUsed - before;
  const used = (moment) => moment.heapStatistics.usedHeapSize;
  return profiler.stop().statistics.reduce((sum, gc) => sum + used(gc.beforeGC) - used(gc.afterGC), grown);
}

// Batches are built outside the timing, and grow until one takes a millisecond.
let batchSize = change === 'mixed' ? 10 : 1;
const copiesTasks = !['sameState', 'unrelatedChange'].includes(change);
const nextBatch = () => Array.from({ length: batchSize }, () => (board = edit(board)));
const callOn = (batch) => {
  for (const state of batch) for (const view of views) globalThis.result = view(state);
};

function iteration() {
  let nanos = 0;
  let calls = 0;
  runs = 0;
  for (const end = performance.now() + 200; performance.now() < end; ) {
    const batch = nextBatch();
    const start = process.hrtime.bigint();
    callOn(batch);
    const took = Number(process.hrtime.bigint() - start);
    nanos += took;
    calls += batch.length;
    if (took < 1e6 && batchSize < (copiesTasks ? 20 : 10000)) batchSize *= 2;
  }
  return { nanos: nanos / calls, reruns: runs / calls };
}

iteration();
iteration();
const best = [iteration(), iteration(), iteration()].sort((a, b) => a.nanos - b.nanos)[0];
const batch = nextBatch();
const bytes = Math.max(0, allocatedBy(() => callOn(batch)) - allocatedBy(() => {})) / batch.length;
console.log(best.nanos, bytes, best.reruns);
