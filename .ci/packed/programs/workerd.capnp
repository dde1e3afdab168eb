using Workerd = import "/workerd/workerd.capnp";

const config :Workerd.Config = (
  services = [(name = "checks", worker = (
    modules = [(name = "worker", esModule = embed "worker.bundle.js")],
    compatibilityDate = "2026-01-01",
  ))],
);
