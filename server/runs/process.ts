import { answerRequests } from '../contained/answer';
import { answer } from './engine';

// The entry of a calculating process, bundled as dist/calculator.js.
answerRequests(answer);
