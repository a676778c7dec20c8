classdef Enumeration
% What every enumeration inherits: members compare by name, and convert to text and to their numbers.
    properties (Hidden, SetAccess = private)
        MemberName
        MemberNumber
    end

    methods (Hidden)
        function tf = eq(a, b)
            if isnumeric(a) || isnumeric(b)
                tf = double(a) == double(b);
            elseif isobject(a) && isobject(b) && ~strcmp(class(a), class(b))
                tf = false(size(string(a) == string(b)));
            else
                tf = string(a) == string(b);
            end
        end

        function tf = ne(a, b)
            tf = ~(a == b);
        end

        function tf = strcmp(a, b)
            tf = strcmp(string(a), string(b));
        end

        function [tf, position] = ismember(a, b)
            [tf, position] = ismember(string(a), string(b));
        end

        function names = cellstr(members)
            names = reshape({members.MemberName}, size(members));
        end

        function names = string(members)
            names = string(cellstr(members));
        end

        function names = char(members)
            names = char(cellstr(members));
        end

        function disp(members)
            names = cellstr(members);
            for row = 1:size(names, 1)
                fprintf('    %s\n', strjoin(names(row, :), '    '));
            end
        end

        function n = double(members)
            n = [members.MemberNumber];
            if numel(n) ~= numel(members)
                error('MATLAB:invalidConversion', 'The members of %s stand for no numbers.', class(members));
            end
            n = reshape(double(n), size(members));
        end

        function n = single(members), n = single(double(members)); end
        function n = logical(members), n = logical(double(members)); end
        function n = int8(members), n = int8(double(members)); end
        function n = int16(members), n = int16(double(members)); end
        function n = int32(members), n = int32(double(members)); end
        function n = uint8(members), n = uint8(double(members)); end
        function n = uint16(members), n = uint16(double(members)); end
        function n = uint32(members), n = uint32(double(members)); end
        function tf = lt(a, b), tf = double(a) < double(b); end
        function tf = le(a, b), tf = double(a) <= double(b); end
        function tf = gt(a, b), tf = double(a) > double(b); end
        function tf = ge(a, b), tf = double(a) >= double(b); end
        function n = plus(a, b), n = double(a) + double(b); end
        function n = minus(a, b), n = double(a) - double(b); end
    end
end
