// The macro file that shows the help files at SPEC's prompt. It uses only what release 6.03 has built in.
import { PROMPT_HELP } from '#workspace';

/** A line for each macro, with tabs between its name, its help file, its summary and its keywords in lower case. */
export const INDEX = `${PROMPT_HELP.folder}/index.tsv`;

/** A string literal of SPEC in which nothing but plain characters stand for themselves: all other bytes are octal. */
function toLiteral(text: string): string {
  const octal = (byte: number): string => `\\${byte.toString(8).padStart(3, '0')}`;
  return `"${text.replace(/[^\w /.,:+-]/gu, (char) => [...Buffer.from(char)].map(octal).join(''))}"`;
}

// SPEC expands a macro wherever its name stands, so every variable here has a prefix that no macro is likely to have.
const FUNCTIONS = String.raw`# The folder that holds the help files, as an absolute path, or "" if none is found.
# The file that qdo read last comes first, so that a copy of the folder needs no setting.
def _specdoc_find(sd_exported) '{
    local sd_places[], sd_i, sd_place

    sd_places[0] = ""
    sd_i = length(DOFILE) - length("${PROMPT_HELP.macroFile}")
    if (sd_i >= 0 && substr(DOFILE, sd_i + 1) == "${PROMPT_HELP.macroFile}") {
        sd_places[0] = sd_i > 0 ? substr(DOFILE, 1, sd_i - 1) : CWD
    }
    sd_places[1] = SPECDOC_DIR ""
    sd_places[2] = sd_exported
    for (sd_i = 0; sd_i < 3; sd_i++) {
        sd_place = sd_places[sd_i]
        if (sd_place != "" && file_info(sd_place "/${INDEX}", "-r")) {
            return(substr(sd_place, 1, 1) == "/" ? sd_place : (CWD "/" sd_place))
        }
    }
    return("")
}'

# Text in lower case. Older releases of SPEC have no tolower().
def _specdoc_lower(sd_text) '{
    local sd_i, sd_letter, sd_at, sd_lower

    sd_lower = ""
    for (sd_i = 1; sd_i <= length(sd_text); sd_i++) {
        sd_letter = substr(sd_text, sd_i, 1)
        sd_at = index("ABCDEFGHIJKLMNOPQRSTUVWXYZ", sd_letter)
        if (sd_at) {
            sd_letter = substr("abcdefghijklmnopqrstuvwxyz", sd_at, 1)
        }
        sd_lower = sd_lower sd_letter
    }
    return(sd_lower)
}'

# Shows a help file. gethelp() runs other programs on it, so a path that a shell could misread gets plain text instead.
def _specdoc_show(sd_path) '{
    local sd_i, sd_plain, sd_line

    sd_plain = 0
    for (sd_i = 1; sd_i <= length(sd_path); sd_i++) {
        if (!index("abcdefghijklmnopqrstuvwxyz0123456789/._+-", _specdoc_lower(substr(sd_path, sd_i, 1)))) {
            sd_plain = 1
        }
    }
    if (!sd_plain) {
        if (!gethelp(sd_path)) {
            return(0)
        }
    }
    sd_path = sd_path ".txt"
    if (getline(sd_path, "open") < 0) {
        printf("Cannot read %s. Copy the whole exported folder again.\n", sd_path)
        return(0)
    }
    while ((sd_line = getline(sd_path)) != -1) {
        printf("%s", sd_line)
    }
    getline(sd_path, "close")
    return(0)
}'

# The help file of the macro with exactly this name, or "".
def _specdoc_file(sd_index, sd_name) '{
    local sd_line, sd_fields[], sd_file

    sd_file = ""
    getline(sd_index, "open")
    while ((sd_line = getline(sd_index)) != -1) {
        if (index(sd_line, sd_name "\t") == 1) {
            split(sd_line, sd_fields, "\t")
            sd_file = sd_fields[1]
            break
        }
    }
    getline(sd_index, "close")
    return(sd_file)
}'

# Lists the macros whose keywords hold all the words, and returns how many there are.
def _specdoc_search(sd_index, sd_text) '{
    local sd_words[], sd_count, sd_line, sd_fields[], sd_i, sd_holds, sd_found

    sd_count = split(_specdoc_lower(sd_text), sd_words)
    sd_found = 0
    getline(sd_index, "open")
    while ((sd_line = getline(sd_index)) != -1) {
        sd_holds = split(sd_line, sd_fields, "\t") > 3 && sd_fields[3] != " "
        for (sd_i = 0; sd_holds && sd_i < sd_count; sd_i++) {
            sd_holds = index(sd_fields[3], sd_words[sd_i])
        }
        if (sd_holds) {
            printf("  %-22s %s\n", sd_fields[0], sd_fields[2])
            sd_found++
        }
    }
    getline(sd_index, "close")
    return(sd_found)
}'

# Answers a name that no macro here has: with those that hold it, or else the longest start of it that any holds.
def _specdoc_suggest(sd_index, sd_name) '{
    local sd_length

    printf("No macro here is called \"%s\".\n", sd_name)
    if (whatis(sd_name) & 2) {
        printf("SPEC has it from elsewhere. Try: help %s, or: prdef %s\n", sd_name, sd_name)
        return(0)
    }
    printf("Closest by name or description:\n")
    sd_length = length(sd_name)
    while (!_specdoc_search(sd_index, substr(sd_name, 1, sd_length))) {
        sd_length = sd_length > 24 ? 24 : sd_length - 1
        if (sd_length < 3) {
            printf("  none. For the commands of SPEC itself, type: help\n")
            break
        }
    }
    return(0)
}'

def _specdoc(sd_command, sd_typed) '{
    local sd_index, sd_words[], sd_count, sd_file

    sd_index = SPECDOC_DIR "/${INDEX}"
    if (!file_info(sd_index, "-r")) {
        printf("The help files are not found. Name the folder that holds ${PROMPT_HELP.macroFile}, as in:\n")
        printf("  SPECDOC_DIR = \"/home/spec/help\"\n")
        return(0)
    }
    sd_count = split(sd_typed, sd_words)
    if (sd_count == 0) {
        printf("Usage:  %s NAME      what a macro does, and how to call it\n", sd_command)
        printf("        %s -k WORDS  the macros with these words in their name, summary or motors\n", sd_command)
        printf("        %s -k        all macros\n", sd_command)
        return(0)
    }
    if (index(sd_words[0] " ", "-k ") == 1) {
        sd_typed = substr(sd_typed, index(sd_typed, "-k") + 2)
    } else if (sd_count == 1) {
        sd_typed = substr(sd_words[0], 1, index(sd_words[0] "(", "(") - 1)
        sd_file = _specdoc_file(sd_index, sd_typed)
        if (length(sd_file) > 0) {
            return(_specdoc_show(SPECDOC_DIR "/${PROMPT_HELP.folder}/" sd_file))
        }
        return(_specdoc_suggest(sd_index, sd_typed))
    }
    if (!_specdoc_search(sd_index, sd_typed)) {
        printf("No macro matches. Try fewer or shorter words.\n")
    }
    return(0)
}'`;

const BODY = `'{ local sd_result; sd_result = _specdoc("$0", "$*") }'`;

/** Leaves alone a macro of that name which SPEC has from a file outside the documented tree. */
const defineIfFree = (name: string, otherwise: string): string => String.raw`
{
    if ((whatis("${name}") & 2) && !index(strdef("${name}"), "_specdoc")) {
        printf("\"${name}\" is already a macro, and stays as it is. For help on a macro, type: ${otherwise} NAME\n")
    } else {
        rdef ${name} ${BODY}
    }
}
`;

export interface PromptMacros {
  /** Where the export is written, which is the last place in which the help files are looked for. */
  folder: string;
  /** A name that the tree does not use. */
  command: string;
  /** A second name for the command, unless the tree uses it. */
  shortCommand: string | null;
}

export function writePromptMacros({ folder, command, shortCommand }: PromptMacros): string {
  return `# Help on the beamline macros at the SPEC prompt. Read this file with qdo, and type: ${shortCommand ?? command}
# Written by "specdoc export --format spec". Keep it beside the folder ${PROMPT_HELP.folder}.

# The folder that holds this file. Set it only if the help files are not found.
global SPECDOC_DIR

${FUNCTIONS}

SPECDOC_DIR = _specdoc_find(${toLiteral(folder)})

# Shows the help of a macro, or with -k searches for words.
def ${command} ${BODY}
${shortCommand ? defineIfFree(shortCommand, command) : ''}`;
}
