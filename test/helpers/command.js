import { executeServerCommand } from '@web/test-runner-commands';

/** Runs one of the commands in tools/test-runner/commands.js. */
export const command = (name, ...args) => executeServerCommand(name, args);
