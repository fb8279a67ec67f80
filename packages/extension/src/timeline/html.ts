import type { Page } from '../webview';

const body = `
    <header>
      <div class="heading"><h1 id="heading"></h1><span id="specification" class="quiet"></span><span id="shape" class="quiet"></span></div>
      <p id="note" class="quiet" hidden></p>
      <p id="outdated" role="status" hidden><span id="why"></span> <button id="read-again">Read it again</button></p>
      <div id="tabs-row" class="controls" hidden><div id="tabs" class="choice" role="group" aria-label="Behaviours"></div></div>
      <div class="controls">
        <div class="choice" role="toolbar" aria-label="Edit">
          <button id="repeat" title="Repeat the chosen step (+)">+ Step</button>
          <button id="remove" title="Remove the chosen step (−)">− Step</button>
          <button id="loop"></button>
          <button id="undo" title="Undo (Ctrl+Z)">Undo</button>
        </div>
        <div class="actions" role="group" aria-label="Save as">
          <span aria-hidden="true">Save as</span>
          <button id="allow" title="Add a line that says that this behaviour must be possible">allow</button>
          <button id="expect" title="Add a line that says that this behaviour must be impossible">expect not</button>
          <button id="file" title="Save the behaviour as JSON or CSV">file</button>
        </div>
      </div>
    </header>
    <main id="grid">
      <div id="ruler">
        <label class="label quiet"><span id="unit">Step</span><input id="step" type="number" min="0"></label>
        <div id="scale" class="track"></div>
      </div>
      <div id="rows" role="treegrid" tabindex="0" aria-label="Signals and verdicts by step" aria-describedby="keys">
        <div id="signals" class="pane" role="rowgroup" tabindex="-1"><div></div></div>
        <div id="summary" role="status"></div>
        <div id="statements" class="pane" role="rowgroup" tabindex="-1"><div></div></div>
      </div>
      <div id="bands" aria-hidden="true"><div id="step-lines"></div><div id="loop-band"></div><div id="dead-end"></div><div id="step-band"></div><div id="repeats"></div></div>
      <div id="scroller" tabindex="-1"><div></div></div>
      <input id="value" list="choices" hidden><datalist id="choices"></datalist>
    </main>
    <footer>
      <div id="reading" aria-live="polite"></div>
      <div id="keys">Click or <kbd>Space</kbd> flips · <kbd>+</kbd> <kbd>−</kbd> steps · <kbd>L</kbd> loop · <kbd>[</kbd> <kbd>]</kbd> next change · <kbd>N</kbd> next violation · <kbd>Enter</kbd> source</div>
    </footer>
`;

export const TIMELINE_PAGE: Page = { id: 'ltl.timeline', title: 'Timeline', bundle: 'timeline', body, holdsWork: true };
