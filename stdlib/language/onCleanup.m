classdef onCleanup < handle
% Run a function when a variable goes, however its function ends.
%
% guard = onCleanup(f)
%
% Example:
%     fid = fopen('log.txt', 'w');
%     guard = onCleanup(@() fclose(fid));
%     clear guard
    properties (SetAccess = private)
        task = @() []
    end

    methods
        function guard = onCleanup(task)
            if ~isa(task, 'function_handle')
                error('MATLAB:onCleanup:notFunction', 'f must be a function handle, not a %s.', class(task));
            end
            guard.task = task;
        end

        function delete(guard)
            guard.task();
        end
    end
end
