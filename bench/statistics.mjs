export const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];

export const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
