// The script of the sandboxed frame. Each message ends the last worker, and may start a new one.
// A worker posts twice: once it has loaded, and then its report. Any more is the user's code.
let worker: Worker | undefined;
let workerUrl: string | undefined;

onmessage = ({ data, ports: [port], source }) => {
  // Outside a sandbox, the worker would share the site's origin and its storage.
  if (origin !== "null" || source !== parent) return;
  worker?.terminate();
  if (!port) return;

  workerUrl ??= URL.createObjectURL(new Blob([data.script], { type: "text/javascript" }));
  const started = (worker = new Worker(workerUrl));
  let count = 0;
  started.onmessage = (event) => {
    if (++count <= 2) port.postMessage(event.data);
    if (count === 2) started.terminate();
  };
  started.postMessage(data.job);
};

export {};
