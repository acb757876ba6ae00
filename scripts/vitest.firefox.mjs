import { configFor } from './other-engine.js';

export default configFor('firefox');
