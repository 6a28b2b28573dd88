// Two components that share nothing but a typed bus.
import { useEffect, useState } from 'react';
import { type CustomEvent, EventTarget } from 'event-target-tree';
import { emit, on } from 'event-target-tree/helpers';

interface AppEvents {
  'cart:add': CustomEvent<{ item: string; price: number }>;
}

export const bus = new EventTarget<AppEvents>();

function BuyButton({ item, price }: { item: string; price: number }) {
  return <button onClick={() => emit(bus, 'cart:add', { item, price })}>Buy {item}</button>;
}

function Total() {
  const [total, setTotal] = useState(0);
  useEffect(() => on(bus, 'cart:add', (event) => setTotal((sum) => sum + event.detail.price)), []);
  return <output>{total}</output>;
}

export function App() {
  return (
    <>
      <BuyButton item="tea" price={3} />
      <Total />
    </>
  );
}
