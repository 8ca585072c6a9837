import '@fontsource-variable/inter/wght.css';
import '@fontsource-variable/jetbrains-mono/wght.css';
import 'katex/dist/katex.min.css';
import './styles/base.css';
import './styles/layout.css';
import './styles/editor.css';
import './styles/consent.css';
import './styles/views.css';
import './styles/steps.css';
import './styles/surprisal.css';
import './styles/charts.css';
import './styles/tables.css';
import './styles/sentences.css';
import { render } from 'preact';
import { App } from './app.js';

document.getElementById('loading')?.remove();
render(<App />, document.getElementById('app') as HTMLElement);
