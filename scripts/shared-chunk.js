// The bundler makes a file for each set of entry points that share code, and each file slows the
// import. Added to every entry point, these put all that index.js shares into one.
import '../lib/screen/lifecycle.js';
import '../lib/curses/constants/attributes.js';
import '../lib/curses/constants/keys.js';
import '../lib/curses/input/tokens.js';
import '../lib/node/color/rgb.js';
import '../lib/node/events/grammar.js';
import '../lib/node/events/queue.js';
