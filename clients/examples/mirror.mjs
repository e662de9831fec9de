// Keeps one source at the mirror image of another, over the WebSocket. Needs `npm install ws`.
//
//   ROTUNDA_TOKEN=... node mirror.mjs HOST:PORT LEADER FOLLOWER

import WebSocket from "ws";

const [server, leader, follower] = process.argv.slice(2);
const socket = new WebSocket(`ws://${server}/ws`);

function call(id, method, params) {
  socket.send(JSON.stringify({ jsonrpc: "2.0", id, method, params }));
}

function mirror([x, y, z]) {
  call("move", "set", { address: `/source/${follower}/xyz`, value: [-x, y, z] });
}

socket.on("open", () => {
  call("login", "login", { token: process.env.ROTUNDA_TOKEN });
  call("start", "subscribe", { address: `/source/${leader}/xyz` });
});

socket.on("message", (text) => {
  const { id, result, error, method, params } = JSON.parse(text);
  if (error) console.error(error.message);
  else if (id === "start") mirror(result);
  else if (method === "changed") Object.values(params).filter(Boolean).forEach(mirror);
});
