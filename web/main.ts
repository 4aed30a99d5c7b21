import { mount } from 'svelte';
import { followServedFile, servedFileName } from './drafts/served-file';
import App from './shell/App.svelte';
import { runDraft } from './state/actions';
import './styles/base.css';

mount(App, { target: document.body });

if (servedFileName() === undefined) void runDraft();
else followServedFile();
