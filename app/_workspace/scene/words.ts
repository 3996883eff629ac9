export const sceneEn = {};
export const sceneId: typeof sceneEn = {};
