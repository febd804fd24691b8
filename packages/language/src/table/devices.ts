// The functions that talk to devices and to other programs.
import type { BuiltinArguments, BuiltinEffect, EffectKind } from '../types.js';
import type { Row, Rows } from './row.js';

const read = (kind: EffectKind): BuiltinEffect => ({ kind, action: 'read' });
const write = (kind: EffectKind): BuiltinEffect => ({ kind, action: 'write', value: 2 });
const parameter = (kind: EffectKind): BuiltinEffect => ({ kind, action: 'read', setsFrom: 3 });

const INTO_BUFFER: BuiltinArguments = { first: ['value', 'buffer'] };

const DEVICE_COMMAND: Row = {
  uses: { first: ['value', 'value'], last: 'buffer' },
  effect: {
    kind: 'tango',
    action: 'run',
    member: 2,
    // These words are not commands of the device, but settings of SPEC's connection to it.
    exception: { pattern: /^(?:timeout|source|tcp|udp)$/, action: 'set' },
  },
};

export const DEVICES: Rows = {
  function: {
    epics_get: { help: 'epics', uses: { first: ['pv-read'] }, effect: read('pv') },
    epics_put: { help: 'epics', uses: { first: ['pv-written'] }, effect: write('pv') },
    epics_par: { help: 'epics', uses: { first: ['pv-parameter'] }, effect: parameter('pv') },

    tango_get: {
      help: 'tango',
      uses: { first: ['value', 'value', 'filled'] },
      effect: { ...read('tango'), member: 2 },
    },
    tango_put: { help: 'tango', effect: { kind: 'tango', action: 'write', member: 2, value: 3 } },
    tango_io: { help: 'tango', ...DEVICE_COMMAND },
    taco_io: { help: 'esrf', ...DEVICE_COMMAND },
    esrf_io: DEVICE_COMMAND,

    ser_get: { help: 'serial', uses: INTO_BUFFER, effect: read('serial') },
    ser_put: { help: 'serial', effect: write('serial') },
    // `"flush"` and a list such as `"baud=9600,timeout=2"` change the line without a third argument.
    ser_par: { help: 'serial', effect: { ...parameter('serial'), exception: { pattern: /^flush$|=/, action: 'set' } } },

    gpib_get: { help: 'gpib', uses: INTO_BUFFER, effect: read('gpib') },
    gpib_poll: { help: 'gpib', effect: read('gpib') },
    'gpib_put gpib_cntl': { help: 'gpib', effect: write('gpib') },
    gpib_par: { help: 'gpib', effect: parameter('gpib') },
    vxi11_get: { help: 'vxi11', effect: read('gpib') },
    vxi11_put: { help: 'vxi11', effect: write('gpib') },
    vxi11_par: { help: 'vxi11', effect: parameter('gpib') },

    sock_get: { help: 'sockets', uses: INTO_BUFFER, effect: read('socket') },
    sock_put: { help: 'sockets', effect: write('socket') },
    'sock_par sock_io*': { help: 'sockets', effect: { kind: 'socket', action: 'set' } },
    prop_get: { help: 'server', effect: read('socket') },
    'prop_put remote_cmd remote_eval remote_async': { help: 'server', effect: write('socket') },

    mca_get: { help: 'mca', uses: { first: ['buffer'] } },
    mca_sget: { help: 'mca', uses: INTO_BUFFER },
    image_get: { help: 'funcs', uses: { first: ['value', 'filled'] } },
  },
};
