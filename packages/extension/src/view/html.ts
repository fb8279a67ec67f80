import type { Page } from '../webview';

const body = `
    <header>
      <div class="heading"><h1 id="label"></h1><span id="file" class="quiet"></span><span id="counts" class="quiet" role="status"></span><span id="updating" class="quiet">updating…</span></div>
      <p id="remark" class="quiet" hidden></p>
      <div class="controls">
        <div class="choice translation" role="group" aria-label="Kind of automaton">
          <button name="kind" value="drw" title="The deterministic Rabin automaton">Rabin</button>
          <button name="kind" value="a1w" title="The very weak alternating automaton">Alternating</button>
        </div>
        <div class="choice translation" role="group" aria-label="What to translate">
          <button name="scope" value="property" title="The property under the cursor">Property</button>
          <button name="scope" value="file" title="The whole file as one formula">File</button>
        </div>
        <div class="actions" role="group" aria-label="Save as">
          <span aria-hidden="true">Save</span>
          <button name="save" value="svg" title="Save the picture as SVG">SVG</button>
          <button name="save" value="dot" title="Save as DOT, for Graphviz">DOT</button>
          <button name="save" value="hoa" title="Save as HOA, for Spot, Owl and other tools">HOA</button>
        </div>
      </div>
      <div id="moves" class="controls" hidden>
        <div class="choice" role="group" aria-label="Which moves to draw">
          <button id="all-states" title="Draw every state (Escape)">All states</button>
          <label id="one-state" title="Draw only the moves of one state">Moves of state <input id="focus" type="number" min="0"></label>
        </div>
        <span id="hint" class="quiet" role="status"></span>
      </div>
    </header>
    <main>
      <div id="canvas" tabindex="0" aria-label="The automaton. Arrow keys pan, plus and minus zoom, and 0 fits it."></div>
      <p id="problem" role="status" hidden></p>
      <div id="undrawn" hidden>
        <p id="reason"></p>
        <p id="export">
          <button class="primary" name="save" value="hoa">Export as HOA</button>
          <button class="primary" name="save" value="dot">Export as DOT</button>
        </p>
      </div>
      <div id="zoom" class="choice" role="group" aria-label="Zoom" hidden>
        <button id="zoom-out" title="Zoom out (−)" aria-label="Zoom out">−</button>
        <button id="zoom-in" title="Zoom in (+)" aria-label="Zoom in">+</button>
        <button id="zoom-fit" title="Fit the picture (0)">Fit</button>
      </div>
      <div id="tooltip" role="tooltip" hidden></div>
    </main>
    <footer id="legend" hidden></footer>
`;

export const AUTOMATON_PAGE: Page = { id: 'ltl.automaton', title: 'Automaton', bundle: 'view', body };
