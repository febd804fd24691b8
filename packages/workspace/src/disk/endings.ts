/** The endings of data, images, documents, logs, settings, copies and other languages. */
const OTHER_ENDINGS = new Set(
  `dat csv tsv xy xye chi fio mca h5 hdf hdf5 nxs npy npz mat edf cbf img mccd raw bin tif tiff png jpg jpeg gif svg
   pdf ps eps doc docx xls xlsx ppt pptx tex md mdx rst htm html css xml json yml yaml toml ini cfg lock
   log tlog dlog elog out err history old save sav tmp diff patch zip gz tgz bz2 xz tar o a so dll exe
   sh csh bash py pyc ipynb pl tcl awk c cc cpp h hpp f f90 java js cjs mjs jsx ts tsx map m r pro ipf ui adl db req`.split(
    /\s+/,
  ),
);

/** Whether a file that matches no glob may be a batch file. `inside` is its path from the macro folder, with `/`. */
export function mayBeBatchFile(inside: string): boolean {
  // A built site keeps a copy of each file below a folder of this name.
  if (/(?:^|\/)-\//.test(inside)) return false;
  const name = inside.slice(inside.lastIndexOf('/') + 1).toLowerCase();
  const [, ending = ''] = /\.([^.]*)$/.exec(name) ?? [];
  const isOldCopy = /\.(?:mac|do)[\W_\d]/.test(name) && ending !== 'txt';
  return !isOldCopy && !OTHER_ENDINGS.has(ending) && !/^\d+$/.test(ending);
}
