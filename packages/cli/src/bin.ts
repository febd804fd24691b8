#!/usr/bin/env node
import { loadProject, toModel } from '#model';

process.stdout.write(`${JSON.stringify(toModel(await loadProject({ path: process.argv.slice(3) })))}\n`);
