#!/usr/bin/env node
await import(new URL('../lib/main.js', import.meta.url).href);
