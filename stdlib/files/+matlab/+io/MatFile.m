classdef MatFile < handle
    % The variables of a MAT-file. matfile makes one.
    %
    % Example:
    %     m = matfile('results.mat');
    %     m.A = 1:3;
    %     who(m)
    properties
        Properties
    end

    methods
        function m = MatFile(source, is_writable)
            m.Properties = struct('Source', source, 'Writable', is_writable);
        end

        function value = subsref(m, steps)
            if strcmp(steps(1).subs, 'Properties')
                value = builtin('subsref', m, steps);
            elseif any(strcmp(steps(1).subs, who(m)))
                value = subsref(load(m.Properties.Source, '-mat', steps(1).subs), steps);
            else
                error('MATLAB:MatFile:VariableNotInFile', '''%s'' has no such variable.', m.Properties.Source);
            end
        end

        function m = subsasgn(m, steps, value)
            if strcmp(steps(1).subs, 'Properties')
                m = builtin('subsasgn', m, steps, value);
                return
            end
            if ~m.Properties.Writable
                error('MATLAB:MatFile:ObjectNotWritable', 'Set Properties.Writable to true before changing the file.');
            end
            variables = struct();
            if numel(steps) > 1 && any(strcmp(steps(1).subs, who(m)))
                variables = load(m.Properties.Source, '-mat', steps(1).subs);
            end
            save(m.Properties.Source, '-fromstruct', subsasgn(variables, steps, value), '-append');
        end

        function varargout = size(m, name, varargin)
            value = 0;
            if nargin > 1
                value = subsref(m, substruct('.', name));
            end
            [varargout{1:max(nargout, 1)}] = size(value, varargin{:});
        end

        function names = who(m, varargin)
            names = cell(0, 1);
            if isfile(m.Properties.Source)
                names = who('-file', m.Properties.Source, varargin{:});
            end
        end

        function varargout = whos(m, varargin)
            [varargout{1:nargout}] = whos('-file', m.Properties.Source, varargin{:});
        end
    end
end
