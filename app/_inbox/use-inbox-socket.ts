import { useQueryClient } from '@tanstack/react-query';
import { useEffect } from 'react';
import { CLOSE } from '@/server/sync/protocol';
import { useApi } from '../_lib/api';
import { refetch } from '../_lib/refetch';

const RETRY_MS = 3000;

/** Keeps the inbox, the queue and the list of projects up to date. */
export function useInboxSocket(): void {
  const [api, queryClient] = [useApi(), useQueryClient()];
  useEffect(() => {
    const projects = [api.projects.list.pathFilter(), api.review.queue.pathFilter()];
    const everything = [api.inbox.pathFilter(), ...projects];
    let socket: WebSocket;
    let retry: ReturnType<typeof setTimeout>;
    const open = (): void => {
      socket = new WebSocket(`${location.origin.replace(/^http/, 'ws')}/api/inbox`);
      socket.onopen = () => refetch(queryClient, everything);
      socket.onmessage = ({ data }) => refetch(queryClient, data === 'projects' ? projects : everything);
      socket.onclose = ({ code }) => {
        if (code !== CLOSE.signedOut) retry = setTimeout(open, RETRY_MS);
      };
    };
    open();
    return () => {
      clearTimeout(retry);
      socket.onclose = null;
      socket.close();
    };
  }, [api, queryClient]);
}
